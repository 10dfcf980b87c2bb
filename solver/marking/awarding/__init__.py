"""The fourth stage: awarding each item by whether it was reached, and how sound its support is."""

"""The third stage: naming each line as a quantity of the topic, under the student's own values and choices."""

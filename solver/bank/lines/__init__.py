"""Reading the lines under `topic:`, `given:`, `define:`, `choose:` and `find:` in a topic's terms."""

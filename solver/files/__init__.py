"""Files of any kind: where they are, reading them however they were saved, and writing them whole."""

"""What each kind of document says, as blocks. Nothing here depends on which markup it is given."""

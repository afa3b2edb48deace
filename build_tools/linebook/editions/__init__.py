"""What is issued: the state of a booklet against its record, its stamps, and releasing."""

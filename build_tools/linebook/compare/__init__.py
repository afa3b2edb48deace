"""What changed between two states of a book, in railway terms and in no language."""

"""The words of a language: labels, numbers, dates, and changes put into sentences."""

"""The fonts and drawn marks. They know nothing of books, so any stage may use them."""

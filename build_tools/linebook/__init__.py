"""Railway line books from YAML: a site for staff and A5 booklets for the cab."""

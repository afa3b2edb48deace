# To check the book before each commit: pip install pre-commit && pre-commit install
repos:
  - repo: local
    hooks:
      - id: linebook-check
        name: linebook check
        entry: linebook check
        language: system
        pass_filenames: false
        always_run: true

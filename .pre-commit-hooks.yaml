- id: linebook-check
  name: linebook check
  entry: linebook check
  language: python
  pass_filenames: false
  always_run: true

site_name: Example line book
docs_dir: content

theme:
  name: material
  language: en

plugins:
  - search
  - linebook:
      example: true
      languages: [en, sk, cs]

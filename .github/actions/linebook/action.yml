name: Install linebook
description: Installs linebook, and restores what earlier builds made.

runs:
  using: composite
  steps:
    - uses: actions/setup-python@v6
      with:
        python-version: "3.12"
    - name: Install linebook from where requirements.txt says
      shell: bash
      run: |
        if grep -q '^[^#]*OWNER' requirements.txt; then
          echo "::error file=requirements.txt::Put the git URL of linebook into requirements.txt."
          exit 1
        fi
        sudo apt-get update -qq
        sudo apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
        pip install -r requirements.txt
    - uses: actions/cache@v5
      with:
        path: .cache/linebook
        key: linebook-${{ github.run_id }}
        restore-keys: linebook-

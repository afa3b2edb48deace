import subprocess
import sys

import pytest

STOPPED_MIDWAY = """
from linebook.pdf.workers import Workers

if __name__ == "__main__":
    with Workers() as workers:
        jobs = [workers.submit("<p>word</p>" * 30_000, "") for _ in range(20)]
        while not jobs[0].running():
            pass
    print(all(job.done() for job in jobs))
"""


@pytest.mark.slow
def test_workers_end_while_long_documents_wait_for_them(tmp_path):
    (program := tmp_path / "stopped.py").write_text(STOPPED_MIDWAY)
    ended = subprocess.run([sys.executable, program], capture_output=True, text=True, timeout=120)
    assert ended.stdout.strip() == "True", ended.stderr

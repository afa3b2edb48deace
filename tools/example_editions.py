"""Issues the example's editions afresh, in today's look and from today's data.

The one amendment is invented: the first edition has a higher speed at one crossing than the real document.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parents[1]
REAL = "{from: 33.551/b, to: 33.905/b, kmh: 60"


def main() -> None:
    with TemporaryDirectory() as folder:
        book = Path(folder)
        for name in ("lines", "content"):
            shutil.copytree(ROOT / name, book / name, ignore=shutil.ignore_patterns("editions"))
        shutil.copy(ROOT / "mkdocs.yml", book)
        speeds = book / "lines/jesenske-brezno/speeds.yml"
        real = speeds.read_text("utf-8")
        release = [sys.executable, "-m", "linebook", "release", "-f", folder, "--invented"]
        speeds.write_text(real.replace(REAL, REAL.replace("60", "70")), "utf-8")
        subprocess.run([*release, "--date", "2026-06-14"], check=True)
        speeds.write_text(real, "utf-8")
        subprocess.run([*release, "--date", "2026-12-13", "--reference", "17/2026"], check=True)
        shutil.rmtree(ROOT / "content/editions", ignore_errors=True)
        shutil.copytree(book / "content/editions", ROOT / "content/editions")


if __name__ == "__main__":
    main()

"""Classroom 50 runs this in a student's checkout. It installs the tools, and has them write result.json."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

checkout = Path.cwd()
# A result that was committed must not outlive a run that fails.
for name in ("result.json", "release-body.md"):
    (checkout / name).unlink(missing_ok=True)

if not shutil.which("npx"):
    sys.exit("Not marked. Node is missing: give the assignment this folder's runtime.json.")

with tempfile.TemporaryDirectory() as temporary:
    tools = shutil.copytree(Path(__file__).parent, Path(temporary) / "autograder")
    install = ["npx", "--yes", "{{pnpm}}", "install", "--frozen-lockfile"]
    if subprocess.run(install, cwd=tools, env={**os.environ, "CI": "true"}).returncode != 0:
        sys.exit("Not marked. The tools could not be installed. Grade it again.")
    sys.exit(subprocess.run(["node", "grader.mjs", checkout], cwd=tools).returncode)

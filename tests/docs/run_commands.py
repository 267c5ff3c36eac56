"""Runs the commands in each page's sh blocks, and compares the output that the page shows.

    run_commands.py BUILD [--update] PAGE...

A page runs in a copy of its folder, or of the whole project if it builds something. A command must
succeed unless its comment says "exit code N". A plain or json block after an sh block, with at most
a line that ends in a colon between them, is all that its commands print, with … for anything left out. BUILD stands in for what ./dev would build, and a
temporary folder for /tmp. --update writes the real output over any that differs.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

BUILD = sys.argv[1]
BLOCK = re.compile(r"^```sh\n(.*?)^```\n(?:\n(?:[^`#\n][^\n]*:\n\n)?```(?:json)?\n(.*?)^```\n)?", re.M | re.S)
# One line, and the lines of its here-document.
COMMAND = re.compile(r"^[^\n]*<<'END'\n.*?^END$|^[^\n]+", re.M | re.S)


def is_shown_by(shown, printed):
    pattern = re.escape(shown).replace("…\\\n", ".*?\n").replace("…", "[^\n]*")
    return re.fullmatch(pattern, printed, re.S) is not None


def run_page(page, work):
    text = page.read_text()
    folder = page.parent.parent if re.search(r"^cmake -S", text, re.M) else page.parent
    copy = shutil.copytree(folder, work / "copy", symlinks=True,
                           ignore=shutil.ignore_patterns("build*", ".git", "tests"))
    blocks = list(BLOCK.finditer(text))
    updates = []
    if not blocks:
        sys.exit(f"{page} has no commands")
    for block in blocks:
        commands, shown = block.groups()
        printed = ""
        for command in COMMAND.findall(commands):
            if command.startswith(("./dev test", "./dev web")):
                continue
            wanted = re.search(r"# .*exit code (\d)", command)
            command = command.replace("/tmp/", f"{work}/")
            command = re.sub(r"^\./dev run", "wordram", command)
            command = re.sub(r"^\./dev install", f'cmake --install "{BUILD}" --prefix', command)
            done = subprocess.run(["bash", "-c", command], cwd=copy, stdin=subprocess.DEVNULL,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
            if done.returncode != (int(wanted[1]) if wanted else 0):
                sys.exit(f"{page}: exit code {done.returncode} from: {command}\n{done.stdout}")
            printed += done.stdout
        if shown and not is_shown_by(shown, printed):
            if "--update" not in sys.argv:
                sys.exit(f"{page}: other output from: {commands}shown:\n{shown}printed:\n{printed}"
                         f"If that is right, run: python3 {sys.argv[0]} {BUILD} --update {page}")
            updates.append((block.start(2), block.end(2), printed))
    for start, end, printed in reversed(updates):
        text = text[:start] + printed + text[end:]
    if updates:
        page.write_text(text)


os.environ["PATH"] = BUILD + os.pathsep + os.environ["PATH"]
for name in (word for word in sys.argv[2:] if word != "--update"):
    with tempfile.TemporaryDirectory() as scratch:
        run_page(Path(name).resolve(), Path(scratch))

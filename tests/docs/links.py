"""links.py FOLDER: every link in its README.md and docs/ leads to a file in it, and to a heading there."""

import re
import sys
from pathlib import Path

ROOT = Path(sys.argv[1]).resolve()


def prose_of(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


broken = []
for page in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]:
    for link in re.findall(r"\]\(([^):]+)\)", re.sub(r"`[^`\n]*`", "", prose_of(page))):
        path, _, anchor = link.partition("#")
        target = (page.parent / path).resolve() if path else page
        if not target.exists() or ROOT not in target.parents or (anchor and anchor not in anchors_of(target)):
            broken.append(f"{page.relative_to(ROOT)}: a broken link to {link}")
sys.exit("\n".join(broken) or None)

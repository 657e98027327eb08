"""Notebooks give the same outputs under nbclient and under `conslab run`, which writes valid files."""

import json
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import nbformat
from nbclient import NotebookClient

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "integration/jupyterlab/tests/session.ipynb"


def outputs(notebook: nbformat.NotebookNode) -> list[tuple[str, list[dict]]]:
    """Each code cell's printed text, however it was batched, and its other outputs."""
    return [
        (
            "".join(output.text for output in cell.outputs if output.output_type == "stream"),
            [output for output in cell.outputs if output.output_type != "stream"],
        )
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


class Notebooks(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def run_by_conslab(self, notebook: Path) -> nbformat.NotebookNode:
        saved = self.folder / "saved.ipynb"
        run = subprocess.run([ROOT / "conslab", "run", notebook, "--output", saved], capture_output=True, text=True)
        self.assertEqual(0, run.returncode, run.stderr)
        # Reading repairs some faults, so the schema is checked against the plain JSON.
        self.assertEqual([], list(nbformat.validator.iter_validate(json.loads(saved.read_text("utf-8")))))
        return nbformat.read(saved, as_version=4)

    def test_nbclient_gets_the_same_outputs(self) -> None:
        executed = NotebookClient(nbformat.read(SAMPLE, as_version=4), timeout=60).execute()
        self.assertEqual("Area: 42", outputs(executed)[0][0])
        self.assertEqual(outputs(executed), outputs(self.run_by_conslab(SAMPLE)))

    def test_every_version_of_the_format_is_saved_validly(self) -> None:
        for minor in range(6):
            with self.subTest(minor=minor):
                bare = {"nbformat": 4, "nbformat_minor": minor, "cells": [{"cell_type": "code", "source": "(+ 1\r\n2)"}]}
                path = self.folder / "bare.ipynb"
                path.write_text(json.dumps(bare), encoding="utf-8-sig")
                self.assertEqual("3", self.run_by_conslab(path).cells[0].outputs[0].data["text/plain"])

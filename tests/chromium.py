"""The installed Chromium, for the tests that look at HTML."""

import os
import shutil
from contextlib import contextmanager

import pytest

from benchmarks.processes import CHROMIUM_FLAGS

PATIENCE = 60
"""Seconds. Only a test that fails waits so long."""


@contextmanager
def chromium():
    """Playwright allows one at a time, so a fixture keeps it no longer than its module."""
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        if os.environ.get("STEPMARK_REQUIRE_CHROMIUM"):
            pytest.fail("chromium is required here, and is not installed")
        pytest.skip("chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=CHROMIUM_FLAGS)

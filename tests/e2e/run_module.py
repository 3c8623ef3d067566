"""Runs one test module for CTest. A module in which anything was skipped shows as skipped."""
import sys
import unittest

result = unittest.main(module=sys.argv[1], argv=sys.argv[:1] + sys.argv[2:], exit=False,
                       verbosity=2).result
if not result.wasSuccessful() or not (result.testsRun or result.skipped):
    sys.exit(1)
sys.exit(77 if result.skipped else 0)

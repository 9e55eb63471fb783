"""The measures of benches/play.py."""

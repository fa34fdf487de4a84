"""The kinds of test that run.py knows. Each module has a find() that lists its cases."""

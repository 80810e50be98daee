"""Run the command line as ``python -m oqsubduction``."""

from oqsubduction.cli import main

if __name__ == "__main__":
    main()

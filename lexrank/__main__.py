"""``python -m lexrank``."""

from lexrank.cli import main

raise SystemExit(main())

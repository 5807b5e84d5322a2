import sys

from fxbook.cli import main

sys.exit(main())

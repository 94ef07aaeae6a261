#!/usr/bin/env bash
# The browser for test_report.py. CHROMIUM names one that is not on the PATH as "chromium".
set -euo pipefail
command -v "${CHROMIUM:-chromium}" >/dev/null && exit 0
if ((EUID != 0)) || ! command -v apt-get >/dev/null; then
  echo "The report's tests need Chromium: install it, or set CHROMIUM to its path." >&2
  exit 1
fi
apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
  chromium fonts-liberation >/dev/null

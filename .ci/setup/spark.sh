#!/usr/bin/env bash
# Spark's own distributions, for their spark-submit, master and workers. Two versions cannot share
# a virtual environment, so each gets a folder, whose "pyspark" is a SPARK_HOME.
set -euo pipefail
for version in 3.5.10 4.3.0; do
  folder=target/spark/$version
  if [[ ! -d $folder ]]; then
    rm -rf "$folder.part"
    pip install --quiet --disable-pip-version-check --no-compile --no-deps \
      --target "$folder.part" "pyspark==$version"
    mv "$folder.part" "$folder"
  fi
done

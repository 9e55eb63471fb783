"""Count findings by rule over JSON Lines of replays, on a Spark cluster whose workers have manalint on this PATH.

Usage: spark-submit examples/spark_pipe.py 'replays/*.jsonl'
"""

import json
import os
import sys

from pyspark import SparkContext


def rules_found(line: str) -> list[str]:
    """manalint gives one line for each replay."""
    return [finding["rule"] for finding in json.loads(line)["diagnostics"]]


def main(replays: str) -> None:
    with SparkContext(appName="manalint") as spark:
        # Findings give exit code 1, which is no failure here; 2 is.
        command = "sh -c 'manalint check - --format jsonl --threads 1; test $? -le 1'"
        reports = spark.textFile(replays).pipe(command, env={"PATH": os.environ["PATH"]}, checkCode=True).cache()
        print(f"{reports.count()} replays")
        for rule, count in sorted(reports.flatMap(rules_found).countByValue().items()):
            print(f"{count:8} {rule}")


if __name__ == "__main__":
    main(sys.argv[1])

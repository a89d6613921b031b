"""Where the benchmarks find the product and its tools."""
import pathlib
import subprocess

ROOT = pathlib.Path(__file__).resolve().parents[2]
PRODUCT = ROOT / "releng/product/target/duhamel"


def java() -> str:
    find = 'root=$1; . "$root/releng/tools.sh"; find_jdk; echo "$JAVA_HOME/bin/java"'
    return subprocess.check_output(["sh", "-c", find, "sh", ROOT], text=True).strip()

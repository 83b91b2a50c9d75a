#!/bin/bash
# One worker for each task of an array, so that each joins as soon as Slurm finds it room:
#   sbatch --array=1-20 deploy/workers.slurm lab-server:7441 cluster.p12
# Set EARSHOT to the launcher if it is not on the PATH, and run it once beforehand so that the jar is built.
#SBATCH --job-name=earshot
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=8
#SBATCH --mem=4G
#SBATCH --time=04:00:00
#SBATCH --requeue
# A minute before the end, the worker hands its fits back.
#SBATCH --signal=B:TERM@60
set -euo pipefail

server=${1:?give the server as HOST:PORT}
keys=${2:?give the file of keys}

# The node's own disk, rather than a home folder that every job shares.
export EARSHOT_CACHE=${TMPDIR:-/tmp}/earshot-$UID
export EARSHOT_OPTS=${EARSHOT_OPTS:--Xmx3g}
exec "${EARSHOT:-earshot}" worker --join "$server" --keys "$keys" --threads "${SLURM_CPUS_PER_TASK:-1}"

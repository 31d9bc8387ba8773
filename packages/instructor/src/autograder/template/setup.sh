#!/usr/bin/env bash
# Gradescope runs this once, as root, when it builds the autograder's image.
set -euo pipefail
umask 022
here=$(cd "$(dirname "$0")" && pwd)
cd "${here%/source}/source"

export DEBIAN_FRONTEND=noninteractive
apt-get update
apt-get install -y --no-install-recommends ca-certificates curl util-linux {{interpreters}}

# Ubuntu's own Node is too old.
export PATH=$PATH:/usr/local/bin
if ! node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor >= 2019 ? 0 : 1)' 2> /dev/null; then
  version=v22.20.0
  archive=node-$version-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/').tar.gz
  curl -fsSL --retry 3 -O "https://nodejs.org/dist/$version/$archive"
  curl -fsSL --retry 3 "https://nodejs.org/dist/$version/SHASUMS256.txt" | grep " $archive\$" | sha256sum -c
  tar -xzf "$archive" -C /usr/local --strip-components=1 --no-same-owner
  rm "$archive"
  export PATH=/usr/local/bin:$PATH
  hash -r
fi

CI=true npx --yes {{pnpm}} install --frozen-lockfile

# Students' code runs as this user, who may read the tools but not the checks.
user=${CGI_LAB_USER:-cgi-student}
id "$user" > /dev/null 2>&1 || useradd --system --user-group --no-create-home --home-dir /tmp "$user"
chmod -R a+rX,go-w .
chmod 600 grader.mjs

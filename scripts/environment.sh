# Sourced by the other scripts: installs what is missing, then points Python and QGIS at this
# checkout. For Debian and Ubuntu.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV=${ISOFIELD_VENV:-$ROOT/.venv}
PYTHON=$VENV/bin/python

# install_system_packages NAME...
install_system_packages() {
    local missing=() package sudo=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing system packages with apt-get: ${missing[*]}"
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# install_python_packages REQUIREMENTS_FILE
install_python_packages() {
    # QGIS's bindings belong to the system's Python, which may not be the first on the path.
    [ -x "$VENV/bin/pip" ] || /usr/bin/python3 -m venv --system-site-packages "$VENV"
    local stamp=$VENV/$1.installed
    cat "$ROOT"/requirements*.txt | cmp -s - "$stamp" && return 0
    echo "Installing the Python packages of $1 into $VENV"
    # GDAL's bindings break if pip replaces the NumPy that they were built with.
    /usr/bin/python3 -c 'import numpy, scipy
print(f"numpy=={numpy.__version__}\nscipy=={scipy.__version__}")' >"$VENV/constraints.txt"
    "$PYTHON" -m pip install --quiet -c "$VENV/constraints.txt" -r "$ROOT/$1"
    cat "$ROOT"/requirements*.txt >"$stamp"
}

install_system_packages qgis python3-qgis python3-gdal python3-scipy python3-matplotlib \
    python3-venv gdal-bin fonts-dejavu-core

# The checkout's folder can have any name; Python and QGIS find it through a link.
export QGIS_PLUGINPATH=$ROOT/build/plugins
mkdir -p "$QGIS_PLUGINPATH"
[ "$QGIS_PLUGINPATH/isofield" -ef "$ROOT" ] || ln -sfn "$ROOT" "$QGIS_PLUGINPATH/isofield"
export PYTHONPATH=$QGIS_PLUGINPATH
export QT_QPA_PLATFORM=offscreen
# Tests start many processes, each of which would compile every module again.
unset PYTHONDONTWRITEBYTECODE

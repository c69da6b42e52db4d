# What scripts/test-chroot and scripts/test-wine share. They set `root`, the checkout, before they source this.

jails=${CARESITES_CHROOTS:-/var/tmp/caresites-chroots}

# isolate ARGUMENTS...: start the script again with private mounts and processes, so that none outlives it.
isolate() {
    (($$ == 1)) && [[ ${CARESITES_UNSHARED:-} == yes ]] && return
    mkdir -p "$jails"
    CARESITES_UNSHARED=yes exec flock "$jail.lock" \
        unshare --mount --propagation private --pid --fork --kill-child --mount-proc "$0" "$@"
}

# bootstrap [debootstrap options]: a minimal Debian 13 in `jail`.
bootstrap() {
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    rm -rf --one-file-system "$jail"
    debootstrap --variant=minbase "$@" trixie "$jail" >"$jail.log" || { tail "$jail.log" >&2; exit 1; }
}

# copy_checkout FOLDER: a copy, so that the run neither writes to the checkout nor sees later edits.
copy_checkout() {
    rm -rf --one-file-system "$1"
    mkdir -p "$1"
    (git -C "$root" ls-files -z --cached --others --exclude-standard && printf '.git\0') |
        tar -C "$root" --null --ignore-failed-read -T - -c | tar -C "$1" -x
}

# share SOURCE TARGET: a host file or folder, read-only, if there is one.
share() {
    [[ -e $1 ]] || return 0
    mkdir -p "$(dirname "$jail$2")"
    if [[ -d $1 ]]; then mkdir -p "$jail$2"; else touch "$jail$2"; fi
    mount --bind -o ro "$1" "$jail$2"
}

# The tests find their data in /shared/data, and the other shared folders beside it.
mount_jail() {
    local data=${CARESITES_DATA:-$root/../shared/data}
    mount -t proc proc "$jail/proc"
    mount --rbind /dev "$jail/dev"
    share "$data" /shared/data
    share "$data/../cases" /shared/cases
    share "$data/../released" /shared/released
}

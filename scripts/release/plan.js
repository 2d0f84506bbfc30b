/** The text under a version's heading in the changelog. The heading may go on, as with a date. */
function notesOf(version, changelog) {
  const section = changelog.split(/^## /m).find((text) => text.split(/\s/, 1)[0] === version);
  const notes = section?.replace(/^.*/, '').trim();
  if (!notes) throw new Error(`CHANGELOG.md has nothing under "## ${version}".`);
  return notes;
}

/**
 * Decides what a release is, from package.json, the changelog and GitHub's environment variables.
 * It throws if they disagree. A dry run needs neither a tag nor a repository.
 */
export function planRelease({ pkg, changelog, env, isReal }) {
  const tag = `v${pkg.version}`;
  const pushedTag = env.GITHUB_REF_TYPE === 'tag' ? env.GITHUB_REF_NAME : undefined;
  if (pushedTag && pushedTag !== tag) {
    throw new Error(`The tag is ${pushedTag}, but package.json has version ${pkg.version}.`);
  }
  const address = env.GITHUB_REPOSITORY && `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`;
  if (isReal && !(pushedTag && address)) {
    throw new Error(`Only GitHub's release workflow can publish. Push the tag ${tag}.`);
  }

  const manifest = { ...pkg };
  // These are for a clone. Without its `prepare` script, packing does not build a second time.
  delete manifest.scripts;
  delete manifest.devDependencies;
  if (address) {
    // npm accepts provenance only for a package that names the repository which built it.
    manifest.repository = { type: 'git', url: `git+${address}.git` };
    manifest.homepage = `${address}#readme`;
    manifest.bugs = `${address}/issues`;
  }

  const isPrerelease = pkg.version.includes('-');
  const npmTag = isPrerelease ? 'next' : 'latest';
  return { tag, npmTag, isPrerelease, manifest, notes: notesOf(pkg.version, changelog) };
}

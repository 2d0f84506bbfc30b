import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { planRelease } from '../../scripts/release/plan.js';

const changelog =
  '# Changelog\n\n## 2.0.0-rc.1\n\nSoon.\n\n## 1.2.0 (2030-01-01)\n\n### New\n\n- A thing.\n\n## 1.1.0\n\nOlder.\n';
const github = {
  GITHUB_SERVER_URL: 'https://example.com',
  GITHUB_REPOSITORY: 'some/where',
  GITHUB_REF_TYPE: 'tag',
};
const plan = (version, env, isReal = true) =>
  planRelease({ pkg: { version }, changelog, env, isReal });
const tagged = (version) => plan(version, { ...github, GITHUB_REF_NAME: `v${version}` });

describe('a release', () => {
  it("takes its address from the workflow, and its notes from the version's section", () => {
    const { manifest, notes, npmTag } = tagged('1.2.0');
    assert.equal(manifest.repository.url, 'git+https://example.com/some/where.git');
    assert.deepEqual([notes, npmTag], ['### New\n\n- A thing.', 'latest']);
  });

  it('keeps a prerelease from being the latest', () => {
    assert.equal(tagged('2.0.0-rc.1').npmTag, 'next');
  });

  it('names no repository in a dry run outside GitHub', () => {
    assert.deepEqual(plan('1.2.0', {}, false).manifest, { version: '1.2.0' });
  });

  it('is refused for a wrong tag, no tag, or no notes', () => {
    assert.throws(
      () => plan('1.2.0', { ...github, GITHUB_REF_NAME: 'v1.1.0' }),
      /The tag is v1\.1\.0/,
    );
    assert.throws(
      () => plan('1.2.0', { ...github, GITHUB_REF_TYPE: 'branch' }),
      /Push the tag v1\.2\.0/,
    );
    assert.throws(() => tagged('2.0.0'), /nothing under "## 2\.0\.0"/);
  });
});

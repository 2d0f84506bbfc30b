// A throwaway WordPress: Debian's or the newest to be had, with its own MariaDB and PHP server, on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { installDebianPackages, onPath } from '../../scripts/browsers.js';
import { freePort } from '../../scripts/free-port.js';
import { cleanEnv } from '../packaging/pack.js';

const SOURCE = '/usr/share/wordpress';
const THEME = 'twentytwentythree';
const MARIADB = '/usr/sbin/mariadbd';
const PACKAGES = [
  'wordpress',
  `wordpress-theme-${THEME}`,
  'php-cli',
  'php-mysql',
  'php-xml',
  'php-zip',
  'mariadb-server',
];
export const PASSWORD = 'only-for-this-test';

export function ensureWordPress() {
  const modules = onPath('php') ? String(execFileSync('php', ['-m'])).split('\n') : [];
  const isThere =
    ['mysqli', 'xml', 'zip'].every((name) => modules.includes(name)) &&
    [MARIADB, `${SOURCE}/wp-content/themes/${THEME}`].every((file) => existsSync(file));
  const reason = 'The WordPress tests need WordPress, PHP and MariaDB.';
  if (!isThere && !installDebianPackages(reason, PACKAGES)) {
    console.error(`${reason} On Debian, install: ${PACKAGES.join(' ')}`);
    process.exit(1);
  }
}

/** WordPress's own package of recent builds. Its newest is a pre-release of 6.7. */
const BUILDS = '@wp-playground/wordpress-builds@0.9.19';

/** How to put each version's files in `root`, and the theme that comes with them. */
export const VERSIONS = {
  oldest: {
    theme: THEME,
    // Debian links some files to other packages, and its .htaccess to a file that may be unreadable.
    copy: (root) => execFileSync('sh', ['-c', `cp -RL ${SOURCE}/* "$0"`, root]),
  },
  newest: {
    theme: 'twentytwentyfour',
    // The package has a build's PHP in a zip, and its scripts and styles in a folder.
    copy(root, cwd) {
      const run = (program, ...args) => String(execFileSync(program, args, { cwd, env: cleanEnv }));
      const [php, assets] = ['package/src/wordpress/wp-nightly.zip', 'package/public/wp-nightly'];
      const tarball = run('npm', 'pack', BUILDS, '--silent', '--prefer-offline').trim();
      run('tar', 'xzf', tarball, php, assets);
      run(
        'php',
        '-r',
        '$zip = new ZipArchive(); $zip->open( $argv[1] ); $zip->extractTo( $argv[2] );',
        php,
        root,
      );
      run('cp', '-R', `${assets}/.`, root);
    },
  },
};

const configFor = (folder, url, theme) => `<?php
define( 'DB_NAME', 'wordpress' );
define( 'DB_USER', 'root' );
define( 'DB_PASSWORD', '' );
define( 'DB_HOST', 'localhost:${folder}/db.sock' );
define( 'DB_CHARSET', 'utf8mb4' );
define( 'WP_HOME', '${url}' );
define( 'WP_SITEURL', '${url}' );
define( 'WP_DEFAULT_THEME', '${theme}' );
define( 'WP_HTTP_BLOCK_EXTERNAL', true );
define( 'DISABLE_WP_CRON', true );
define( 'FS_METHOD', 'direct' );
define( 'WP_DEBUG', true );
define( 'WP_DEBUG_DISPLAY', false );
define( 'WP_DEBUG_LOG', '${folder}/debug.log' );
$table_prefix = 'wp_';
defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );
require_once ABSPATH . 'wp-settings.php';
`;

export async function startWordPress({ copy, theme }) {
  const folder = mkdtempSync(join(tmpdir(), 'tickwell-wp-'));
  const root = join(folder, 'site');
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const servers = [];

  /** Leaves nothing behind, even after Ctrl-C. The data is disposable, so nothing is flushed. */
  function stop() {
    for (const server of servers.splice(0)) {
      if (server.exitCode === null && !server.signalCode) process.kill(-server.pid, 'SIGKILL');
    }
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  /** Starts a server in a process group of its own, and waits for it to say that it is ready. */
  async function startServer(command, args, ready, env) {
    const server = spawn(command, args, {
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, ...env },
    });
    servers.push(server);
    let log = '';
    server.stderr.on('data', (chunk) => (log = (log + chunk).slice(-4000)));
    for (let tries = 0; !ready.test(log); tries++) {
      if (server.exitCode !== null || tries > 600) throw new Error(`${command} failed:\n${log}`);
      await wait(100);
    }
  }

  /** Runs PHP inside the site, and gives what it returns. `$input` is `input`. */
  function php(code, input = null, prelude = '') {
    const program = `${prelude} $_SERVER['HTTP_HOST'] = '127.0.0.1:${port}';
      require '${root}/wp-load.php';
      echo json_encode( ( function ( $input ) { ${code} } )( json_decode( file_get_contents( 'php://stdin' ), true ) ) );`;
    return JSON.parse(execFileSync('php', ['-r', program], { input: JSON.stringify(input) }));
  }

  mkdirSync(root);
  copy(root, folder);
  writeFileSync(join(root, 'wp-config.php'), configFor(folder, url, theme));
  mkdirSync(join(root, 'wp-content/mu-plugins'));
  copyFileSync(
    new URL('other-plugins.php', import.meta.url),
    join(root, 'wp-content/mu-plugins/other-plugins.php'),
  );

  const database = [
    '--no-defaults',
    `--datadir=${folder}/db`,
    `--user=${userInfo().username}`,
    '--innodb-log-file-size=8M',
    '--innodb-flush-log-at-trx-commit=0',
  ];
  // With no grant tables to set up, an empty folder will do. Only this user can reach the socket.
  mkdirSync(join(folder, 'db/wordpress'), { recursive: true });
  await startServer(
    MARIADB,
    [...database, `--socket=${folder}/db.sock`, '--skip-networking', '--skip-grant-tables'],
    /ready for connections/,
  );
  php(
    `require ABSPATH . 'wp-admin/includes/upgrade.php';
    wp_install( 'Test', 'admin', 'admin@example.com', false, '', $input );
    wp_insert_user( array( 'user_login' => 'author', 'user_pass' => $input, 'role' => 'author' ) );
    update_option( 'timezone_string', 'Europe/Berlin' );
    update_option( 'permalink_structure', '' );
    update_option( 'show_avatars', 0 );`,
    PASSWORD,
    `define( 'WP_INSTALLING', true );`,
  );
  await startServer(
    'php',
    ['-d', 'opcache.enable_cli=1', '-q', '-S', `127.0.0.1:${port}`, '-t', root],
    /started/,
    { PHP_CLI_SERVER_WORKERS: '4' },
  );

  const logFile = join(folder, 'debug.log');
  return {
    url,
    folder,
    php,
    stop,
    debugLog: () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : ''),
  };
}

<?php
/**
 * Plugin Name: Tickwell
 * Description: Countdown, Countdown Bar and Interval Timer blocks and shortcodes.
 * Version: 1.0.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * License URI: https://opensource.org/license/mit
 * Text Domain: tickwell
 * Update URI: false
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/assets.php';
require __DIR__ . '/includes/attributes.php';
require __DIR__ . '/includes/bar.php';
require __DIR__ . '/includes/bar-settings.php';
require __DIR__ . '/includes/blocks.php';
require __DIR__ . '/includes/expiry.php';
require __DIR__ . '/includes/fallback.php';
require __DIR__ . '/includes/options.php';
require __DIR__ . '/includes/persist.php';
require __DIR__ . '/includes/render.php';
require __DIR__ . '/includes/shortcode-text.php';
require __DIR__ . '/includes/shortcodes.php';

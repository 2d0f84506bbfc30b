<?php
/**
 * Deleting the plugin removes its one option, the settings of the site's bar.
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

delete_option( 'tickwell_bar' );

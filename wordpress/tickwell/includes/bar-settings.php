<?php
/**
 * Settings → Countdown Bar, which sets up the bar of the whole site.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const SETTINGS_PAGE = 'tickwell-bar';

/** Shows the element's complaint about a bad setting, as the block editor does. */
const PREVIEW_SCRIPT = <<<'JS'
document.addEventListener('timer-error', ({ detail }) => {
	const notice = document.getElementById('tickwell-problem');
	notice.firstChild.textContent = detail.message;
	notice.hidden = false;
});
JS;

/** Each field's label, its input's type or its choices, and any help. All but `enabled` are options of the bar. */
function bar_fields(): array {
	/* translators: %s: a time zone. */
	$in_zone = sprintf( __( 'In the site’s time zone, %s.', 'tickwell' ), wp_timezone_string() );
	$repeats = array(
		''         => __( 'Never', 'tickwell' ),
		'daily'    => __( 'Every day', 'tickwell' ),
		'weekdays' => __( 'On weekdays', 'tickwell' ),
		'weekly'   => __( 'Every week', 'tickwell' ),
		'monthly'  => __( 'Every month', 'tickwell' ),
	);
	$places  = array(
		''       => __( 'Top', 'tickwell' ),
		'bottom' => __( 'Bottom', 'tickwell' ),
	);
	return array(
		'enabled'     => array( __( 'Show on every page', 'tickwell' ), 'checkbox', __( 'If the site has a page cache, clear it after you save.', 'tickwell' ) ),
		'message'     => array( __( 'Message', 'tickwell' ), 'text' ),
		'target'      => array( __( 'Ends at', 'tickwell' ), 'datetime-local', $in_zone ),
		'repeat'      => array( __( 'Repeat', 'tickwell' ), $repeats, __( 'The date above is the first deadline.', 'tickwell' ) ),
		'except'      => array( __( 'Days to skip', 'tickwell' ), 'text', __( 'When it repeats. Such as 2030-12-25, 2030-12-31/2031-01-02.', 'tickwell' ) ),
		'show-from'   => array( __( 'Not before', 'tickwell' ), 'datetime-local', __( 'The bar then appears by itself.', 'tickwell' ) ),
		'show-within' => array( __( 'Only in the last', 'tickwell' ), 'text', __( 'Such as 2h or 3d.', 'tickwell' ) ),
		'button'      => array( __( 'Button', 'tickwell' ), 'text' ),
		'button-url'  => array( __( 'Button’s address', 'tickwell' ), 'text', __( 'Such as /sale. The button shows once it has one.', 'tickwell' ) ),
		'expired'     => array( __( 'Closing words', 'tickwell' ), 'text', __( 'With none, the bar leaves at the end.', 'tickwell' ) ),
		'accent'      => array( __( 'Color', 'tickwell' ), 'color' ),
		'position'    => array( __( 'Position', 'tickwell' ), $places ),
		'dismissible' => array( __( 'Close button', 'tickwell' ), 'checkbox' ),
	);
}

/** Keeps the known fields, as text. They are escaped when they are shown. */
function sanitize_bar( $given ): array {
	return array_filter( array_intersect_key( (array) $given, bar_fields() ), 'is_string' );
}

function print_bar_field( string $name, $control, string $help = '' ): void {
	$defaults = array(
		'message'     => __( 'Sale ends in', 'tickwell' ),
		'accent'      => '#3451d1',
		'dismissible' => 'true',
	);
	$value    = get_option( SITE_BAR, $defaults )[ $name ] ?? '';
	$common   = sprintf( 'id="tickwell-%1$s" name="%2$s[%1$s]"', $name, SITE_BAR ) . ( $help ? " aria-describedby=\"tickwell-$name-help\"" : '' );
	if ( is_array( $control ) ) {
		echo "<select $common>";
		foreach ( $control as $choice => $label ) {
			printf( '<option value="%s"%s>%s</option>', $choice, selected( $value, $choice, false ), escape( $label ) );
		}
		echo '</select>';
	} elseif ( 'checkbox' === $control ) {
		printf( '<input type="checkbox" %s value="true"%s>', $common, checked( $value, 'true', false ) );
	} else {
		$extra = ( 'text' === $control ? ' class="regular-text"' : '' ) . ( 'target' === $name ? ' required' : '' );
		printf( '<input type="%s" %s value="%s"%s>', $control, $common, escape( $value ), $extra );
	}
	if ( $help ) {
		printf( '<p class="description" id="tickwell-%s-help">%s</p>', $name, escape( $help ) );
	}
}

function print_bar_page(): void {
	printf( '<div class="wrap"><h1>%s</h1>', escape( get_admin_page_title() ) );
	if ( get_option( SITE_BAR ) ) {
		echo '<div id="tickwell-problem" class="notice notice-warning inline" hidden><p></p></div>';
		wp_print_inline_script_tag( PREVIEW_SCRIPT );
		echo site_bar_html();
	}
	echo '<form method="post" action="options.php">';
	settings_fields( SETTINGS_PAGE );
	do_settings_sections( SETTINGS_PAGE );
	submit_button();
	echo '</form></div>';
}

function register_bar_settings(): void {
	register_setting( SETTINGS_PAGE, SITE_BAR, array( 'sanitize_callback' => __NAMESPACE__ . '\sanitize_bar' ) );
	add_settings_section( 'default', '', '__return_null', SETTINGS_PAGE );
	foreach ( bar_fields() as $name => $field ) {
		$print = fn() => print_bar_field( $name, ...array_slice( $field, 1 ) );
		add_settings_field( $name, escape( $field[0] ), $print, SETTINGS_PAGE, 'default', array( 'label_for' => "tickwell-$name" ) );
	}
}

function add_bar_page(): void {
	$title = __( 'Countdown Bar', 'tickwell' );
	add_options_page( $title, $title, 'manage_options', SETTINGS_PAGE, __NAMESPACE__ . '\print_bar_page' );
}

add_action( 'admin_init', __NAMESPACE__ . '\register_bar_settings' );
add_action( 'admin_menu', __NAMESPACE__ . '\add_bar_page' );

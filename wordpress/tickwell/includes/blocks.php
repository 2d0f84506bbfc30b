<?php
/**
 * The blocks. They are dynamic, so a post holds only a comment, which kses leaves alone.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const BLOCKS = array(
	'countdown'      => 'countdown-timer',
	'countdown-bar'  => 'countdown-bar',
	'interval-timer' => 'interval-timer',
);

/** A block keeps the settings of all of its modes, and the element may be given only one's. */
const MODE_SETTINGS = array(
	'date'     => array( 'target', 'timezone', 'repeat', 'except', 'showFrom', 'showWithin', 'expireAction', 'expired' ),
	'duration' => array( 'duration', 'autostart', 'persist', 'restartAfter', 'controls', 'expireAction', 'expired' ),
	'since'    => array( 'since', 'timezone' ),
);

function render_timer_block( string $tag, array $attributes ): string {
	if ( isset( $attributes['mode'], MODE_SETTINGS[ $attributes['mode'] ] ) ) {
		$unused     = array_diff( array_merge( ...array_values( MODE_SETTINGS ) ), MODE_SETTINGS[ $attributes['mode'] ] );
		$attributes = array_diff_key( $attributes, array_flip( $unused ) );
	}
	// Days to skip stay in a block that has stopped repeating.
	if ( empty( $attributes['repeat'] ) ) {
		unset( $attributes['except'] );
	}
	// A block's own `align` is its width.
	$options = read_options( $tag, array( 'align' => $attributes['textAlign'] ?? '' ) + $attributes );
	$markup  = is_custom( $options ) ? trim( safe_html( $attributes['markup'] ?? '' ) ) : '';
	return sprintf(
		'<div %s>%s</div>',
		get_block_wrapper_attributes( array( 'class' => wrapper_class( $tag, $options ) ) ),
		render_timer( $tag, $options, $markup )
	);
}

function register_blocks(): void {
	$packages = 'api-fetch block-editor blocks components data date element i18n';
	$needs    = preg_filter( '/^/', 'wp-', explode( ' ', $packages ) );
	wp_register_script( 'tickwell-editor', asset_url( 'editor.js' ), $needs, null, true );
	wp_set_script_translations( 'tickwell-editor', 'tickwell' );

	foreach ( BLOCKS as $name => $tag ) {
		register_block_type(
			plugin_dir_path( PLUGIN_FILE ) . "blocks/$name",
			array( 'render_callback' => fn( $attributes ) => render_timer_block( $tag, $attributes ) )
		);
	}
}

function describe_site_to_editor(): void {
	$settings = array();
	foreach ( array_keys( BLOCKS ) as $name ) {
		$block = wp_json_file_decode( plugin_dir_path( PLUGIN_FILE ) . "blocks/$name/block.json", array( 'associative' => true ) );

		$settings[ $block['name'] ] = array_keys( $block['attributes'] );
	}
	$site = array(
		'settings' => $settings,
		'scripts'  => script_urls(),
		'styles'   => STYLES,
		'timezone' => wp_timezone_string(),
		'language' => language_tag( get_locale() ),
	);
	wp_add_inline_script( 'tickwell-editor', 'var tickwellEditor = ' . wp_json_encode( $site ) . ';', 'before' );
}

add_action( 'init', __NAMESPACE__ . '\register_blocks' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\describe_site_to_editor' );

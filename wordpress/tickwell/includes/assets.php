<?php
/**
 * Scripts and styles, which load only on a page that shows a timer.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

const STYLES = '.tickwell{display:block}.tickwell-inline{display:inline}' .
	':is(.entry-content,.is-layout-constrained)>.tickwell-inline{display:block}' .
	'.tickwell-left{text-align:left}.tickwell-center{text-align:center}.tickwell-right{text-align:right}' .
	'.tickwell>interval-timer{display:inline-block;vertical-align:top}' .
	'.tickwell-title{display:block;margin-bottom:.5em}.tickwell-heading:has(+:state(expired)){display:none}' .
	'.tickwell-title:has(+:state(hidden)),.tickwell-title:has(+:is([show-from],[show-within]):not(:defined)){display:none}' .
	'countdown-timer:is([show-from],[show-within]):not(:defined){display:none}' .
	'.tickwell-docked{display:contents}countdown-bar:not(:defined){display:none}' .
	'countdown-timer:not(:defined)>[slot=expired]{display:none}';

/** The address of one of the plugin's files, which changes when the file does. */
function asset_url( string $file ): string {
	$changed = filemtime( plugin_dir_path( PLUGIN_FILE ) . $file );
	return add_query_arg( 'ver', $changed, plugins_url( $file, PLUGIN_FILE ) );
}

/** The languages that have a pack. */
function language_packs(): array {
	$folder = plugin_dir_path( PLUGIN_FILE ) . 'assets/locales';
	$files  = is_dir( $folder ) ? scandir( $folder ) : array();
	return array_values( preg_filter( '/\.min\.js$/', '', $files ) );
}

/** Every script file for a page, by its handle. */
function script_urls(): array {
	$urls = array();
	foreach ( array_keys( ATTRIBUTES ) as $tag ) {
		$urls[ "tickwell-$tag" ] = asset_url( "assets/$tag.min.js" );
	}
	foreach ( language_packs() as $language ) {
		$urls[ "tickwell-locale-$language" ] = asset_url( "assets/locales/$language.min.js" );
	}
	return $urls;
}

function register_assets(): void {
	// Before 6.3 this argument is a plain "in the footer", which an array also says.
	$loading = array(
		'in_footer' => true,
		'strategy'  => 'defer',
	);
	foreach ( script_urls() as $handle => $url ) {
		wp_register_script( $handle, $url, array(), null, $loading );
	}
	wp_register_style( 'tickwell', false, array(), null );
	wp_add_inline_style( 'tickwell', STYLES );
}

/** Asks for what a timer needs. An Ajax reply has no footer, so there the tags are returned. */
function load_assets( string $tag, string $language_tag ): string {
	$pack    = 'tickwell-locale-' . strtolower( explode( '-', $language_tag )[0] );
	$handles = array_filter( array( $pack, "tickwell-$tag" ), fn( $handle ) => wp_script_is( $handle, 'registered' ) );
	wp_enqueue_style( 'tickwell' );
	foreach ( $handles as $handle ) {
		wp_enqueue_script( $handle );
	}
	if ( ! wp_doing_ajax() ) {
		return '';
	}
	ob_start();
	print_pending_assets();
	return (string) ob_get_clean();
}

/** Pop-up plugins render after the footer's scripts. What is printed already is not printed again. */
function print_pending_assets(): void {
	$handles = preg_grep( '/^tickwell-(?!editor)/', wp_scripts()->queue );
	if ( $handles ) {
		wp_styles()->do_items( 'tickwell' );
		wp_scripts()->do_items( $handles );
	}
}

/** A classic theme writes its head before its content, and the styles should be there by then. */
function enqueue_styles_early(): void {
	$post = is_singular() ? get_post() : null;
	if ( site_bar_is_on() || ( $post && preg_match( '/\[tickwell|<!-- wp:tickwell\//i', $post->post_content ) ) ) {
		wp_enqueue_style( 'tickwell' );
	}
}

add_action( 'init', __NAMESPACE__ . '\register_assets' );
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_styles_early' );
add_action( 'wp_footer', __NAMESPACE__ . '\print_pending_assets', PHP_INT_MAX );

<?php
/**
 * The storage key of a timer whose `persist` is only switched on, and names no key.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/**
 * Earlier versions took the word itself for the key, so visitors have runs under "true". This
 * copies them to a timer's own key. It does so once, or a history that was cleared would return.
 */
const CARRY_OVER_SCRIPT = <<<'JS'
((shared, own) => {
	try {
		if (localStorage.getItem(`tickwell:carried:${own}`)) return;
		for (const kind of ['run', 'settings', 'history', 'dismissed']) {
			const value = localStorage.getItem(`tickwell:${kind}:${shared}`);
			if (!value) continue;
			if (!localStorage.getItem(`tickwell:${kind}:${own}`)) localStorage.setItem(`tickwell:${kind}:${own}`, value);
			localStorage.setItem(`tickwell:carried:${own}`, '{"v":1}');
		}
	} catch {}
})
JS;

/** Whether `persist` says only "yes", as it does with no value. */
function is_bare_persist( array $attributes ): bool {
	return (bool) preg_match( '/^(true|yes|on)$/i', $attributes['persist'] ?? '' );
}

/** How many timers of each description a post has shown, since its content began. */
function timers_seen( int $post_id ): \ArrayObject {
	static $seen = array();
	return $seen[ $post_id ] ??= new \ArrayObject();
}

/** Other plugins render a post more than once on a page, and its timers must get the same keys. */
function forget_timers_seen( $content ) {
	timers_seen( (int) get_the_ID() )->exchangeArray( array() );
	return $content;
}

/**
 * A key from where the timer is and what it counts, so that a change of its look or words keeps
 * the visitors' runs. Outside a post, as in a footer, it is the same on every page.
 */
function own_key( string $tag, array $attributes ): string {
	$post_id = post_in_hand()->ID ?? 0;
	// In a post, the order tells plans apart. So a history outlives a change of the lengths.
	$names = array( 'target', 'duration', 'stopwatch', 'preset', ...( $post_id ? array() : array( 'work', 'rest', 'phases' ) ) );
	$what  = implode( '|', array( get_current_blog_id(), $tag, ...array_map( fn( $name ) => $attributes[ $name ] ?? '', $names ) ) );
	$place = 'site';
	if ( $post_id ) {
		$seen          = timers_seen( $post_id );
		$seen[ $what ] = ( $seen[ $what ] ?? 0 ) + 1;
		$place         = "$post_id-{$seen[ $what ]}";
	}
	return "wp-$place-" . substr( md5( $what ), 0, 8 );
}

/** Has the carry-over run before the element's script. If that is printed already, gives its tag. */
function carry_over( string $tag, string $shared_key, string $own_key ): string {
	$script = sprintf( '%s(%s, %s);', CARRY_OVER_SCRIPT, wp_json_encode( $shared_key ), wp_json_encode( $own_key ) );
	if ( wp_script_is( "tickwell-$tag", 'done' ) ) {
		return wp_get_inline_script_tag( $script );
	}
	wp_add_inline_script( "tickwell-$tag", $script, 'before' );
	return '';
}

add_filter( 'the_content', __NAMESPACE__ . '\forget_timers_seen', 0 );

<?php
/**
 * When a timer may hide itself or send the visitor elsewhere.
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/** The query parameters of page builders that edit on the front end. */
const BUILDER_PARAMETERS = array( 'elementor-preview', 'fl_builder', 'et_fb', 'vc_editable', 'bricks', 'ct_builder' );

/** Whether this markup is for an editor's canvas. It never is for a visitor, whose pages are cached. */
function is_editing(): bool {
	$editing = current_user_can( 'edit_posts' ) && (
		is_admin() ||
		( defined( 'REST_REQUEST' ) && REST_REQUEST ) ||
		is_customize_preview() ||
		array_intersect( BUILDER_PARAMETERS, array_keys( $_GET ) )
	);
	return (bool) apply_filters( 'tickwell_is_editing', $editing );
}

/** In an editor a timer stays in view, stays on the page, and leaves a visitor's run alone. */
function without_side_effects( string $tag, array $attributes ): array {
	unset( $attributes['expire-action'], $attributes['redirect-url'], $attributes['persist'] );
	unset( $attributes['show-from'], $attributes['show-within'] );
	if ( 'interval-timer' === $tag ) {
		unset( $attributes['autostart'] );
		// History shows only with a storage key, so the preview has one that no visitor's timer uses.
		if ( isset( $attributes['history'] ) ) {
			$attributes['persist'] = 'tickwell-preview';
		}
	}
	// A dismissal is stored under the id, so closing the published timer does not hide this one.
	if ( isset( $attributes['dismissible'] ) ) {
		$attributes['id'] = 'tickwell-preview-' . wp_rand();
	}
	return $attributes;
}

/** The post whose content is being rendered, if one is. */
function post_in_hand(): ?\WP_Post {
	return doing_filter( 'the_content' ) ? get_post() : null;
}

/** Whether that post is shown away from its own page, as in an archive or a feed. */
function is_in_listed_post(): bool {
	$post = post_in_hand();
	return $post && ! ( is_singular() && get_queried_object_id() === $post->ID );
}

/** The options with a redirect that is allowed here, or with none. The timer runs either way. */
function settle_redirect( array $options ): array {
	$url = esc_url_raw( $options['redirect-url'] ?? '', array( 'http', 'https' ) );
	unset( $options['redirect-url'] );
	if ( 'redirect' !== strtolower( $options['expire-action'] ?? '' ) ) {
		return $options;
	}

	$post = post_in_hand();
	if ( is_in_listed_post() ) {
		// One old post must not take the blog's front page or an archive with it.
		$url = '';
	} elseif ( $post && ! user_can( (int) $post->post_author, 'edit_others_posts' ) ) {
		// Sending visitors to another site is more than an author is trusted with.
		$url = wp_validate_redirect( $url, '' );
	}

	if ( '' === $url ) {
		unset( $options['expire-action'] );
	} else {
		$options['redirect-url'] = $url;
	}
	return $options;
}

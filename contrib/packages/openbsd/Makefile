# This port has not been run on OpenBSD.  Set SITES, MAINTAINER and HOMEPAGE,
# then run "make makesum" and "make port-lib-depends-check".

COMMENT =	typesetting system compatible with groff

DISTNAME =	croff-0.1.0

SHARED_LIBS +=	croff-driver	0.0 # 0.0

CATEGORIES =	textproc

# ISC; COPYING lists the terms of the font metrics and hyphenation patterns
PERMIT_PACKAGE =	Yes

WANTLIB +=	c fontconfig freetype harfbuzz harfbuzz-subset iconv m png z

LIB_DEPENDS =	converters/libiconv \
		devel/harfbuzz \
		graphics/png
RUN_DEPENDS =	print/ghostscript/gnu-fonts

SEPARATE_BUILD =	Yes
CONFIGURE_STYLE =	gnu
CONFIGURE_ARGS =	--with-fontconfig --with-freetype --with-harfbuzz \
			--with-iconv --with-libpng --with-zlib \
			--with-site-dir=${SYSCONFDIR}/croff
CONFIGURE_ENV =		CPPFLAGS="-I${LOCALBASE}/include" \
			LDFLAGS="-L${LOCALBASE}/lib"
FAKE_FLAGS =		sitedir=${TRUEPREFIX}/share/examples/croff

.include <bsd.port.mk>

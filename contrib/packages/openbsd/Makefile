COMMENT =	typesetting system compatible with groff

DISTNAME =	croff-0.2.0

SHARED_LIBS +=	croff-driver	0.0 # 0.0

CATEGORIES =	textproc

HOMEPAGE =	https://example.invalid/

MAINTAINER =	The OpenBSD ports mailing-list <ports@openbsd.org>

# ISC; data: BSD, LPPL 1.2+, MIT, OFL 1.1, Unicode and the notices in COPYING
PERMIT_PACKAGE =	Yes

# uses pledge() and unveil() under --sandbox
WANTLIB +=	c fontconfig freetype harfbuzz harfbuzz-subset iconv icuuc
WANTLIB +=	jpeg lcms2 m png z

SITES =		https://example.invalid/

LIB_DEPENDS =	converters/libiconv \
		devel/harfbuzz \
		graphics/jpeg \
		graphics/lcms2 \
		graphics/png \
		textproc/icu4c
RUN_DEPENDS =	print/ghostscript/gnu-fonts

SEPARATE_BUILD =	Yes
CONFIGURE_STYLE =	gnu
CONFIGURE_ARGS =	--with-edition=1.23 \
			--with-fontconfig --with-freetype --with-harfbuzz \
			--with-iconv --with-icu --with-lcms2 --with-libjpeg \
			--with-libpng --with-zlib \
			--with-paper-size="${SYSCONFDIR}/papersize letter" \
			--with-site-dir=${SYSCONFDIR}/croff
CONFIGURE_ENV =		CPPFLAGS="-I${LOCALBASE}/include" \
			LDFLAGS="-L${LOCALBASE}/lib"
FAKE_FLAGS =		sitedir=${TRUEPREFIX}/share/examples/croff

FLAVORS =	beside
FLAVOR ?=

SUBST_VARS +=	C

.if ${FLAVOR:Mbeside}
C =			c
CONFIGURE_ARGS +=	--program-prefix=c
LINKS =			ccroff croff
.else
C =
LINKS =			eqn geqn pic gpic soelim gsoelim tbl gtbl
.endif

post-install:
	sh ${WRKSRC}/contrib/packages/site-macros \
		${PREFIX}/share/examples/croff/site-tmac OpenBSD
.for program name in ${LINKS}
	ln -s ${program} ${PREFIX}/bin/${name}
.endfor

.include <bsd.port.mk>

# $NetBSD$

DISTNAME=	croff-0.2.0
CATEGORIES=	textproc
MASTER_SITES=	https://example.invalid/

MAINTAINER=	pkgsrc-users@NetBSD.org
HOMEPAGE=	https://example.invalid/
COMMENT=	Typesetting system compatible with groff
# COPYING also has short permissive notices for font metrics and hyphenation.
LICENSE=	isc AND lppl-1.2 AND mit AND modified-bsd AND ofl-v1.1 AND unicode

DEPENDS+=	urw-fonts-[0-9]*:../../fonts/urw-fonts

USE_LANGUAGES=		c
USE_CC_FEATURES=	c11
USE_LIBTOOL=		yes
USE_TOOLS+=		pkg-config

GNU_CONFIGURE=		yes
CONFIGURE_ARGS+=	--with-edition=1.24
CONFIGURE_ARGS+=	--with-fontconfig --with-freetype --with-harfbuzz
CONFIGURE_ARGS+=	--with-iconv --with-icu --with-lcms2 --with-libjpeg
CONFIGURE_ARGS+=	--with-libpng --with-zlib
CONFIGURE_ARGS+=	--with-paper-size="${PKG_SYSCONFBASE}/papersize ${PAPERSIZE:UA4:tl}"
CONFIGURE_ARGS+=	--with-site-dir=${PKG_SYSCONFDIR}
BUILD_DEFS+=		PAPERSIZE
PKGCONFIG_OVERRIDE+=	src/libs/driver/croff-driver.pc.in
TEST_TARGET=		check

PKG_SYSCONFSUBDIR=	croff
EGDIR=			${PREFIX}/share/examples/croff
INSTALL_MAKE_FLAGS+=	sitedir=${EGDIR}
MAKE_DIRS+=		${PKG_SYSCONFDIR}/site-tmac
.for file in man.local mdoc.local
CONF_FILES+=		${EGDIR}/site-tmac/${file} ${PKG_SYSCONFDIR}/site-tmac/${file}
.endfor

.include "options.mk"

post-install:
	${SH} ${WRKSRC}/contrib/packages/site-macros \
		${DESTDIR}${EGDIR}/site-tmac "${OPSYS} ${OS_VERSION}"
.for program name in ${CROFF_LINKS}
	${LN} -s ${program} ${DESTDIR}${PREFIX}/bin/${name}
.endfor

.include "../../converters/libiconv/buildlink3.mk"
.include "../../devel/zlib/buildlink3.mk"
.include "../../fonts/fontconfig/buildlink3.mk"
.include "../../fonts/harfbuzz/buildlink3.mk"
.include "../../graphics/freetype2/buildlink3.mk"
.include "../../graphics/lcms2/buildlink3.mk"
.include "../../graphics/png/buildlink3.mk"
.include "../../textproc/icu/buildlink3.mk"
.include "../../mk/dlopen.buildlink3.mk"
.include "../../mk/jpeg.buildlink3.mk"
.include "../../mk/bsd.pkg.mk"

# $NetBSD$
#
# This package has not been run under pkgsrc.  Set MASTER_SITES, MAINTAINER and
# HOMEPAGE, then run "make makesum".

DISTNAME=	croff-0.1.0
CATEGORIES=	textproc
MASTER_SITES=	# none

MAINTAINER=	pkgsrc-users@NetBSD.org
HOMEPAGE=	# none
COMMENT=	Typesetting system compatible with groff
LICENSE=	isc

CONFLICTS+=	groff-[0-9]*
DEPENDS+=	urw-fonts-[0-9]*:../../fonts/urw-fonts

USE_LANGUAGES=		c
USE_CC_FEATURES=	c11
USE_LIBTOOL=		yes
USE_TOOLS+=		pkg-config

GNU_CONFIGURE=		yes
CONFIGURE_ARGS+=	--with-fontconfig --with-freetype --with-harfbuzz
CONFIGURE_ARGS+=	--with-iconv --with-libpng --with-zlib
CONFIGURE_ARGS+=	--with-site-dir=${PKG_SYSCONFDIR}
CONFIGURE_ARGS+=	--with-paper-size="${PKG_SYSCONFBASE}/papersize a4"
PKGCONFIG_OVERRIDE+=	src/libs/driver/croff-driver.pc.in
TEST_TARGET=		check

PKG_SYSCONFSUBDIR=	croff
EGDIR=			${PREFIX}/share/examples/croff
INSTALL_MAKE_FLAGS+=	sitedir=${EGDIR}
MAKE_DIRS+=		${PKG_SYSCONFDIR}/site-tmac
.for file in man.local mdoc.local
CONF_FILES+=		${EGDIR}/site-tmac/${file} ${PKG_SYSCONFDIR}/site-tmac/${file}
.endfor

.include "../../converters/libiconv/buildlink3.mk"
.include "../../devel/zlib/buildlink3.mk"
.include "../../fonts/fontconfig/buildlink3.mk"
.include "../../fonts/harfbuzz/buildlink3.mk"
.include "../../graphics/freetype2/buildlink3.mk"
.include "../../graphics/png/buildlink3.mk"
.include "../../mk/bsd.pkg.mk"

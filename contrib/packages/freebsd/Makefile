# This port has not been run on FreeBSD.  Set MASTER_SITES, MAINTAINER and WWW,
# then run "make makesum".

PORTNAME=	croff
DISTVERSION=	0.1.0
CATEGORIES=	textproc
MASTER_SITES=	# none

MAINTAINER=	ports@FreeBSD.org
COMMENT=	Typesetting system compatible with groff

LICENSE=	ISCL
LICENSE_FILE=	${WRKSRC}/COPYING

LIB_DEPENDS=	libfontconfig.so:x11-fonts/fontconfig \
		libfreetype.so:print/freetype2 \
		libharfbuzz.so:print/harfbuzz \
		libpng.so:graphics/png
RUN_DEPENDS=	gsfonts>0:print/gsfonts

USES=		iconv libtool localbase:ldflags pathfix pkgconfig
USE_LDCONFIG=	yes

GNU_CONFIGURE=	yes
GNU_CONFIGURE_MANPREFIX=	${PREFIX}/share
CONFIGURE_ARGS=	--with-fontconfig --with-freetype --with-harfbuzz \
		--with-iconv --with-libpng --with-zlib \
		--with-site-dir=${ETCDIR} \
		--with-paper-size="${PREFIX}/etc/papersize a4"
MAKE_ARGS=	sitedir=${EXAMPLESDIR}
INSTALL_TARGET=	install-strip
TEST_TARGET=	check

CONFLICTS_INSTALL=	groff heirloom-doctools

OPTIONS_DEFINE=	DOCS

.include <bsd.port.mk>

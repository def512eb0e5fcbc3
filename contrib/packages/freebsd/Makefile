PORTNAME=	croff
DISTVERSION=	0.2.0
CATEGORIES=	textproc
MASTER_SITES=	https://example.invalid/

MAINTAINER=	ports@FreeBSD.org
COMMENT=	Typesetting system compatible with groff
WWW=		https://example.invalid/

LICENSE=	BSD3CLAUSE ISCL LPPL12 MIT NOTICES OFL11 UNICODE-DFS
LICENSE_COMB=	multi
LICENSE_NAME_NOTICES=		Notices of the font metrics and English hyphenation
LICENSE_NAME_UNICODE-DFS=	Unicode License Agreement for Data Files and Software
LICENSE_FILE_ISCL=		${WRKSRC}/COPYING
LICENSE_FILE_NOTICES=		${WRKSRC}/COPYING
LICENSE_FILE_UNICODE-DFS=	${WRKSRC}/COPYING
LICENSE_PERMS_NOTICES=		dist-mirror dist-sell pkg-mirror pkg-sell auto-accept
LICENSE_PERMS_UNICODE-DFS=	dist-mirror dist-sell pkg-mirror pkg-sell auto-accept

LIB_DEPENDS=	libfontconfig.so:x11-fonts/fontconfig \
		libfreetype.so:print/freetype2 \
		libharfbuzz.so:print/harfbuzz \
		libicuuc.so:devel/icu \
		liblcms2.so:graphics/lcms2 \
		libpng.so:graphics/png
RUN_DEPENDS=	gsfonts>0:print/gsfonts

FLAVORS=	default beside
FLAVOR?=	${FLAVORS:[1]}
beside_PKGNAMESUFFIX=		-beside
beside_CONFLICTS_INSTALL=	croff
default_CONFLICTS_INSTALL=	croff-beside groff heirloom-doctools ja-groff

USES=		iconv jpeg libtool localbase:ldflags pathfix pkgconfig
USE_LDCONFIG=	yes

GNU_CONFIGURE=	yes
CONFIGURE_ARGS=	--with-edition=1.23 \
		--with-fontconfig --with-freetype --with-harfbuzz --with-iconv \
		--with-icu --with-lcms2 --with-libjpeg --with-libpng --with-zlib \
		--with-paper-size="${PREFIX}/etc/papersize ${PAPERSIZE:Uletter:tl}" \
		--with-site-dir=${ETCDIR} \
		--with-urw-fonts-dir=${LOCALBASE}/share/ghostscript/fonts
MAKE_ARGS=	sitedir=${EXAMPLESDIR}
INSTALL_TARGET=	install-strip
TEST_TARGET=	check

OPTIONS_DEFINE=	DOCS FONTS PDF POSTSCRIPT SVG

FONTS_DESC=		Fonts for other scripts and for mathematics
PDF_DESC=		Convert PDF pictures for PostScript, PNG and HTML
POSTSCRIPT_DESC=	Convert PostScript pictures for PDF, PNG and HTML
SVG_DESC=		Convert SVG pictures

FONTS_RUN_DEPENDS=	dejavu>0:x11-fonts/dejavu \
			noto-basic>0:x11-fonts/noto-basic \
			stix-fonts>0:x11-fonts/stix-fonts
PDF_RUN_DEPENDS=	pdftocairo:graphics/poppler-utils
POSTSCRIPT_USES=	ghostscript:run
SVG_RUN_DEPENDS=	rsvg-convert:graphics/librsvg2-rust

.if ${FLAVOR} == beside
CONFIGURE_ARGS+=	--program-prefix=c
PLIST_SUB=		C=c
_LINKS=			ccroff croff
.else
PLIST_SUB=		C=
_LINKS=			eqn geqn pic gpic soelim gsoelim tbl gtbl
.endif

.for program name in ${_LINKS}
PLIST_FILES+=	bin/${name}
.endfor

post-install:
	${SH} ${WRKSRC}/contrib/packages/site-macros \
		${STAGEDIR}${EXAMPLESDIR}/site-tmac "${OPSYS} ${OSREL}"
	${STRIP_CMD} ${STAGEDIR}${PREFIX}/lib/croff/*.so
.for program name in ${_LINKS}
	${LN} -s ${program} ${STAGEDIR}${PREFIX}/bin/${name}
.endfor

.include <bsd.port.mk>

# $NetBSD$

PKG_OPTIONS_VAR=	PKG_OPTIONS.croff
PKG_SUPPORTED_OPTIONS=	croff-beside croff-fonts ghostscript poppler svg

.include "../../mk/bsd.options.mk"

PLIST_VARS+=	beside instead

.if !empty(PKG_OPTIONS:Mcroff-beside)
CONFIGURE_ARGS+=	--program-prefix=c
PLIST_SUBST+=		C=c
PLIST.beside=		yes
CROFF_LINKS=		ccroff croff
.else
CONFLICTS+=		groff-[0-9]*
PLIST_SUBST+=		C=
PLIST.instead=		yes
CROFF_LINKS=		eqn geqn pic gpic soelim gsoelim tbl gtbl
.endif

.if !empty(PKG_OPTIONS:Mcroff-fonts)
DEPENDS+=	dejavu-ttf-[0-9]*:../../fonts/dejavu-ttf
DEPENDS+=	noto-ttf-[0-9]*:../../fonts/noto-ttf
.endif

.if !empty(PKG_OPTIONS:Mghostscript)
USE_TOOLS+=	gs:run
.endif

.if !empty(PKG_OPTIONS:Mpoppler)
DEPENDS+=	poppler-utils-[0-9]*:../../print/poppler-utils
.endif

.if !empty(PKG_OPTIONS:Msvg)
DEPENDS+=	librsvg-[0-9]*:../../graphics/librsvg
.endif

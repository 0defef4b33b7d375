/*! Labels from strings.xml and panel_edit_shape.xml of the Second Life viewer, by Linden Lab. See NOTICE. */
// What the viewer's other languages call the tabs and sliders of the shape and the eyebrows. Each row is a tab's title
// and then its labels, in the places that `ENGLISH` has them in. An empty place is English in that language too.

/** Its rows start with the id of the tab. */
export const ENGLISH: string = `
shape_body|Height|Body Thickness|Body Fat|Hover
shape_head|Head Size|Head Stretch|Head Shape|Egg Head|Head Length|Face Shear|Forehead Angle|Brow Size|Upper Cheeks|Lower Cheeks|Cheek Bones
shape_eyes|Eye Size|Eye Opening|Eye Spacing|Outer Eye Corner|Inner Eye Corner|Eye Depth|Upper Eyelid Fold|Eye Bags|Puffy Eyelids|Eyelash Length|Eye Pop
shape_ears|Ear Size|Ear Angle|Attached Earlobes|Ear Tips
shape_nose|Nose Size|Nose Width|Nostril Width|Nostril Division|Nose Thickness|Upper Bridge|Lower Bridge|Bridge Width|Nose Tip Angle|Nose Tip Shape|Crooked Nose
shape_mouth|Lip Width|Lip Fullness|Lip Thickness|Lip Ratio|Mouth Position|Mouth Corner|Lip Cleft Depth|Lip Cleft|Shift Mouth
shape_chin|Chin Angle|Jaw Shape|Chin Depth|Jaw Angle|Jaw Jut|Jowls|Chin Cleft|Upper Chin Cleft|Chin-Neck
shape_torso|Torso Muscles|Neck Thickness|Neck Length|Shoulders|Pectorals|Breast Size|Breast Buoyancy|Breast Cleavage|Arm Length|Hand Size|Torso Length|Love Handles|Belly Size
shape_legs|Leg Muscles|Leg Length|Hip Width|Hip Length|Butt Size|Package|Saddle Bags|Knee Angle|Foot Size
hair_eyebrows|Eyebrow Size|Eyebrow Density|Eyebrow Height|Eyebrow Arc|Eyebrow Points`;

export interface Translation {
  /** The language's name in itself, and in English. */
  names: readonly [own: string, english: string];
  sexes: readonly [female: string, male: string];
  rows: string;
}

export type TranslatedLanguage = "de" | "es" | "fr" | "it" | "ja" | "pl" | "pt" | "ru" | "tr" | "zh";

export const TRANSLATIONS: Record<TranslatedLanguage, Translation> = {
  de: {
    names: ["Deutsch", "German"],
    sexes: ["weiblich", "Männlich"],
    rows: `
Körper|Größe|Körperbreite|Körperfett|
Kopf|Kopfgröße|Kopfstreckung|Kopfform|Eierkopf|Kopflänge|Gesichtsverzerrung|Stirnwinkel|Brauengröße|Obere Wangen|Wangen, unterer Bereich|Wangenknochen
Augen|Augengröße|Öffnung|Augenstand|Äußerer Augenwinkel|Ecke: Nasenseite|Augentiefe|Obere Lidfalte|Augenränder|Geschwollene Lider|Wimpernlänge|Symmetrie
Ohren|Ohrengröße|Ohrenwinkel|Angewachsene Ohrläppchen|Ohrenspitzen
Nase|Größe|Nasenbreite|Größe|Teilung|Dicke|Brücke, oberer Teil|Brücke, Unterer Teil|Rückenbreite|Nasenspitze|Nasenspitze|Krumme Nase
Mund|Mundbreite|Fülle|Lippendicke|Lippenproportionen|Mundposition|Mundwinkel|Tiefe: Amorbogen|Amorbogen|Mund verschieben
Kinn|Kinnwinkel|Kinnform|Kinnlänge|Kinnansatz|Kinnposition|Hängebacken|Kinnspalte|Obere Kinnspalte|Kinn-Hals
Oberkörper|Muskeln|Halsdicke|Halslänge|Schultern|Brustmuskel|Brustgröße|Brust, Straffheit|Dekolleté|Armlänge|Handgröße|Länge des Oberkörpers|Fettpölsterchen|Bauchgröße
Beine|Beinmuskeln|Beinlänge|Breite der Hüfte|Länge der Hüfte|Hintern, Größe|Ausbeulung|Hüftspeck|Kniewinkel|Fußgröße
|Brauengröße|Brauendichte|Brauenhöhe|Brauenbogen|Brauenenden`,
  },
  es: {
    names: ["Español", "Spanish"],
    sexes: ["Mujer", "Varón"],
    rows: `
Cuerpo|Altura|Cuerpo: grosor|Cuerpo: gordura|Pasa el cursor
Cabeza|Cabeza: tamaño|Cabeza: estiramiento|Cabeza: forma|Cabeza: ahuevada|Cabeza: longitud|Cara: simetría|Frente: ángulo|Arco ciliar|Mejillas: arriba|Mejillas: abajo|Pómulos
Ojos|Ojos: tamaño|Ojos: apertura|Ojos: separación|Ojos: comisura|Ojos: lagrimal|Ojos: profundidad|Párpados|Ojos: bolsas|Ojeras|Pestañas: longitud|Ojos: simetría
Orejas|Orejas: tamaño|Orejas: ángulo|Lóbulos|Orejas: forma
Nariz|Nariz: tamaño|Nariz: ancho|Ventana: ancho|Ventana: altura|Nariz: grosor|Puente: arriba|Puente: abajo|Puente: ancho|Nariz: respingona|Nariz: punta|Nariz torcida
Boca|Labios: ancho|Labios: grosor|Labios: prominencia|Labios: ratio|Boca: posición|Comisuras|Hoyuelo marcado|Labio: hoyuelo|Boca: ladeada
Barbilla|Barbilla: ángulo|Mandíbula: forma|Barbilla: largo|Mandíbula: ángulo|Maxilar inferior|Mofletes|Barbilla: contorno|Barbilla: prominencia|Papada
Torso|Torso: musculatura|Cuello: grosor|Cuello: longitud|Hombros|Pectorales|Busto: tamaño|Busto: firmeza|Busto: canalillo|Brazos: longitud|Manos: tamaño|Torso: longitud|Michelines|Barriga: tamaño
Piernas|Piernas: musculatura|Piernas: longitud|Cadera: ancho|Cadera: altura|Culo: tamaño|Pubis|Cartucheras|Rodillas: ángulo|Pie: tamaño
|Cejas: tamaño|Cejas: densidad|Cejas: altura|Cejas: arco|Cejas: en V`,
  },
  fr: {
    names: ["Français", "French"],
    sexes: ["Femme", "Homme"],
    rows: `
Corps|Taille|Épaisseur du corps|Graisse|Survol
Tête|Taille|Allongement|Forme|Proéminence|Longueur|Visage|Angle du front|Taille du front|Joue supérieure|Joue inférieure|Pommettes
Yeux|Taille de l'œil|Ouverture|Espacement|Coin externe|Coin interne|Profondeur|Paupière sup.|Cernes|Paup. gonflées|Longueur des cils|Œil proéminent
Oreilles|Taille|Angle de l'oreille|Lobes|Extrémités
Nez|Taille du nez|Largeur du nez|Largeur narines|Division narines|Épaisseur du nez|Arête supérieure|Arête inférieure|Arête du nez|Angle bout du nez|Forme bout du nez|Déviation du nez
Bouche|Largeur|Volume des lèvres|Épaisseur|Proportion des lèvres|Position|Coin de la bouche|Prof. fente labiale|Fente labiale|Déplacement
Menton|Angle du menton|Mâchoire|Profondeur|Angle mâchoire|Saillie mâchoire|Bajoues|Fente du menton|Menton supérieur|Menton-cou
Torse|Muscles du torse|Épaisseur du cou|Longueur du cou|Épaules|Pectoraux|Taille des seins|Hauteur des seins|Clivage|Longueur des bras|Taille de la main|Longueur du torse|Poignées d'amour|Taille du ventre
Jambes|Muscles|Longueur|Largeur hanche|Longueur hanche|Taille des fesses|Parties|Culotte de cheval|Angle du genou|Pointure
|Taille|Épaisseur sourcils|Hauteur|Arc|Direction`,
  },
  it: {
    names: ["Italiano", "Italian"],
    sexes: ["Femmina", "Maschio"],
    rows: `
Corpo|Altezza|Robustezza del corpo|Grasso corporeo|
Testa|Grandezza della testa|Allungamento testa|Forma della testa|Ovalizzazione testa|Lunghezza testa|Taglio del viso|Angolo della fronte|Grandezza delle sopracciglia|Parte alta degli zigomi|Guance inferiori|Zigomi
Occhi|Grandezza occhi|Apertura degli occhi|Distanza occhi|Angolo esterno occhio|Angolo interno|Profondità degli occhi|Piega palpebra sup.|Occhiaie|Palpebre gonfie|Lunghezza delle ciglia|Prominenza degli occhi
Orecchie|Grandezza orecchie|Angolo orecchie|Lobi attaccati|Estremità orecchie
Naso|Grandezza naso|Larghezza naso|Larghezza narici|Divisione narici|Spessore naso|Parte alta del setto|Parte bassa del setto|Larghezza setto|Angolo punta naso|Forma punta naso|Naso storto
Bocca|Larghezza labbra|Volume labbra|Carnosità labbra|Proporzione labbra|Posizione della bocca|Angolo della bocca|Prof. fossetta labbro|Distanza fossetta labbro|Spostamento bocca
Mento|Angolo del mento|Forma del mento|Profondità mento|Angolo mandibola|Prognatismo mento|Guance|Fossetta sul mento|Fossetta sup. del mento|Mento-collo
Torace|Muscoli del torace|Grandezza del collo|Lunghezza del collo|Spalle|Pettorali|Grandezza del seno|Altezza del seno|Décolleté|Lunghezza braccia|Grandezza mani|Lunghezza del torace|Maniglie dell'amore|Punto vita
Gambe|Muscoli gambe|Lunghezza gambe|Larghezza bacino|Altezza bacino|Grandezza del sedere|Genitali|Rotondità fianchi|Angolo ginocchia|Misura piede
|Grandezza sopracciglia|Densità delle sopracciglia|Altezza delle sopracciglia|Arco delle sopracciglia|Sopracciglia appuntite`,
  },
  ja: {
    names: ["日本語", "Japanese"],
    sexes: ["女性", "男性"],
    rows: `
身体|身長|体の厚み|太った|ホバー
頭|頭の大きさ|縦横の長さ|頭の形|たまご頭|頭の長さ|顔のゆがみ|額の角度|眉毛上の隆起|上頬|下頬|頬骨
目|目の大きさ|見開き具合|目と目のあいだの幅|目尻|目頭|目のくぼみ|二重の幅|下まぶた|目の周りの膨らみ|まつげの長さ|両目の大きさの対称
耳|耳の大きさ|耳の角度|耳たぶ|耳の先
鼻|鼻の大きさ|鼻の幅|鼻の穴の幅|鼻の穴の位置|鼻の厚み|両目のあいだ|鼻筋|両目の間の幅|鼻先の角度|鼻先の形|曲がった鼻
口|口の幅|唇の厚み|唇の前後幅|上下唇の大きさ|口の位置|口角|唇の裂け目の深さ|唇の裂け目|口の向き
あご|顎の角度|顎の形|顎の長さ|顎の角度|顎の突出|えら|顎先の割れ|上顎の割れ|顎と首
上半身|上半身の筋肉|首の太さ|首の長さ|肩幅|胸筋|胸の大きさ|胸の弾み|胸の谷間|腕の長さ|手の大きさ|上半身の長さ|ウエスト周り|お腹の大きさ
脚|脚の筋肉|脚の長さ|腰の幅|腰の長さ|尻の大きさ|パッケージ|腰回りの肉付き|膝の角度|足の大きさ
|眉毛の大きさ|眉毛の密集度|眉毛の高さ|眉毛のアーチ|眉毛の角`,
  },
  pl: {
    names: ["Polski", "Polish"],
    sexes: ["Kobieta", "Mężczyzna"],
    rows: `
Ciało|Wysokość|Grubość ciała|Zawartość tkanki tłuszczowej|
Głowa|Rozmiar głowy|Rozciągnięcie głowy|Kształt głowy|Jajowata głowa|Długość głowy|Usunięcie twarzy|Kształt czoła|Rozmiar czoła|Górne policzki|Niższe policzki|Kości policzkowe
Oczy|Rozmiar oczu|Oczy otwarte|Rozstaw oczu|Zewnętrzny bok oka|Wewnętrzny bok oka|Głębokość osadzenia oczu|Górna powieka|Woreczek łzowy|Spuchnięte powieki|Długość rzęs|Różnica w wielkości oczu
Uszy|Rozmiar uszu|Odstawanie uszu|Płatki uszu dołączone|Wierzchołki uszu
Nos|Rozmiar nosa|Szerokość nosa|Wielkość dziurek w nosie|Przegroda nosa|Grubość nosa|Górny mostek|Dolny mostek|Szerokość|Kąt czubka nosa|Kształt czubka nosa|Skrzywienie nosa
Usta|Szerokość ust|Pełne usta|Grubość ust|Proporcje ust|Pozycja ust|Kąciki ust|Głębokość rozszczepienia górnej wargi|Szerokość rozszczepienia górnej wargi|Przesuń usta
Podbródek|Kąt podbródka|Kształt szczęki|Długość podbródka|Kąt szczęki|Wystająca szczęka|Dolna część policzka|Dołek w podbródku|Roszczepienie górnego podbródka|Podwójny podbródek
Tułów|Mięśnie tułowia|Grubość karku|Długość karku|Ramiona|Mięśnie klatki piersiowej|Rozmiar piersi|Jędrność piersi|Odstęp między piersiami|Długość ramienia|Rozmiar dłoni|Długość tułowia||Rozmiar brzucha
Nogi|Umięśnione nogi|Długość nogi|Szerokość bioder|Długość bioder|Rozmiar pośladków|||Kąt kolana|Rozmiar stopy
|Rozmiar brwi|Gęstość brwi|Wysokość brwi|Łuk brwiowy|Kształt brwi`,
  },
  pt: {
    names: ["Português", "Portuguese"],
    sexes: ["Feminino", "Masculino"],
    rows: `
Corpo|Altura|Ossatura|Gordura|Pairar
Cabeça|Tamanho da cabeça|Extensão da cabeça|Formato da cabeça|Cabeça oval|Comprimento da cabeça|Face raspada|Ângulo da testa|Tamanho da sobrancelha|Bochechas altas|Bochechas abaixadas|Maçãs do rosto
Olhos|Tamanho dos olhos|Abertura dos olhos|Espaçamento dos olhos|Canto externo do olho|Canto interno dos olhos|Profundidade dos olhos|Curvatura dos cílios supériores|Olheiras|Pálpebras inchadas|Comprimento das pestanas|Olho saltado
Orelhas|Tamanho da orelha|Ângulo da orelha|Lóbulos da orelha anexados|Pontas das orelhas
Nariz|Tamanho do nariz|Largura do nariz|Largura das narinas|Divisão das narinas|Espessura do nariz|Parte alta do nariz|Mais baixa|Largura do nariz|Ângulo da ponta do nariz|Formato da ponta do nariz|Nariz torto
Boca|Largura dos lábios|Volume dos lábios|Espessura dos lábios|Proporção dos lábios|Posição da boca|Canto da boca|Profundidade da fenda dos lábios|Fenda dos lábios|Deslocar boca
Queixo|Ângulo do queixo|Formato do maxilar|Profundidade do queixo|Ângulo da mandíbula|Posição do maxilar|Papo|Fissura do queixo|fenda do queixo alta|Queixo-pescoço
Tronco|Músculos do tronco|Espessura do pescoço|Comprimento do pescoço|Ombros|Peitorais|Tamanho dos seios|Caimento dos seios|Separação dos seios|Comprimento do braço|Tamanho das mãos|Comprimento do tronco|Pneu|Tamanho da barriga
Pernas|Musculatura da perna|Comprimento da perna|Largura do quadril|Comprimento do quadril|Tamanho do traseiro|Púbis|Culote|Ângulo do joelho|Tamanho dos pés
|Tamanho da sobrancelha|Densidade da sobrancelha|Altura da sobrancelha|Arco da sobrancelha|Pontas da sobrancelha`,
  },
  ru: {
    names: ["Русский", "Russian"],
    sexes: ["Женщина", "Мужчина"],
    rows: `
Тело|Рост|Полнота|Жировая прослойка|Наведите
Голова|Размер головы|Вытянутость головы|Форма головы|Яйцеголовость|Длина головы|Перекос лица|Наклон лба|Размер надбровных дуг|Щеки выше|Щеки ниже|Скулы
Глаза|Размер глаз|Открытость глаз|Расстояние между глазами|Внешние уголки глаз|Внутренние уголки глаз|Глубина глаз|Складка верхнего века|Мешки под глазами|Припухлость век|Длина ресниц|Вытаращить глаз
Уши|Размер ушей|Оттопыренность ушей|Приросшие мочки|Кончики ушей
Нос|Размер носа|Ширина носа|Ширина ноздрей|Перегородка|Толщина носа|Переносица|Спинка носа|Ширина переносицы|Загнутость кончика носа|Форма кончика носа|Искривленный нос
Рот|Ширина губ|Полнота губ|Толщина губ|Пропорция губ|Положение рта|Угол рта|Глубина ямки|Ямка между губ|Сдвинуть рот
Подбородок|Угол подбородка|Форма челюсти|Толщина подбородка|Угол челюсти|Выступание челюсти|Щеки|Ямка на подбородке|Ямка на подбородке выше|Переход от подбородка к шее
Торс|Мускулистость торса|Толщина шеи|Длина шеи|Плечи|Грудные мышцы|Размер груди|Высота груди|Ложбинка между грудей|Длина рук|Размер кисти|Длина торса|Отложения на талии|Размер живота
Ноги|Мышцы на ногах|Длина ног|Ширина бедер|Длина бедер|Размер зада|Гульфик|Галифе|Угол колен|Размер ступни
|Размер бровей|Густота бровей|Высота бровей|Линия бровей|Кончики бровей`,
  },
  tr: {
    names: ["Türkçe", "Turkish"],
    sexes: ["Kadın", "Erkek"],
    rows: `
Beden|Yükseklik|Vücut Kalınlığı|Vücut Yağı|Üzerine getir
Baş|Kafa Büyüklüğü|Kafayı Uzatma|Kafa Şekli|Yumurta Kafa|Kafa Uzunluğu|Dikey Yüz Kaydırma|Alın Açısı|Alın Genişliği|Üst Yanaklar|Daha Alçak Yanaklar|Elmacık Kemikleri
Gözler|Göz Büyüklüğü|Göz Açıklığı|Gözlerin Aralığı|Gözün Dış Köşesi|Gözün İç Köşesi|Gözün İçeri Çöküklüğü|Üst Göz Kapağı Kıvrımı|Göz Altı Torbaları|Şişkin Göz Kapakları|Kirpik Uzunluğu|Gözlerin Dışarı Çıkıklığı
Kulaklar|Kulak Büyüklüğü|Kulak Açısı|Kafaya Bitişik Kulak Memeleri|Kulak Uçları
Burun|Burun Büyüklüğü|Burun Genişliği|Burun Deliği Genişliği|Burun Deliği Ayrımı|Burun Kalınlığı|Üst Burun Kemiği|Alt Burun Kemiği|Burun Kemiği Genişliği|Burun Ucu Açısı|Burun Ucu Şekli|Yamuk Burun
Ağız|Dudak Genişliği|Dudak Dolgunluğu|Dudak Kalınlığı|Dudak Oranı|Ağzın Konumu|Ağız Köşesi|Dudak Çukuru Derinliği|Dudak Çukuru|Ağzı Kaydırma
Çene|Çene Açısı|Çene Kemiği Genişliği|Çene Derinliği|Çenenin Boyuna Uzaklığı|Alt Çene Uzunluğu|Avurtlar|Çene Çukuru|Üst Çene Çukuru|Çene-Boyun
Gövde|Gövde Kasları|Boyun Kalınlığı|Boyun Uzunluğu|Omuzlar|Göğüs Kasları|Göğüs Büyüklüğü|Göğüs Kalkıklığı|Göğüs Çatalı|Kol Uzunluğu|El Büyüklüğü|Gövde Uzunluğu|Bel Kalınlığı|Göbek Büyüklüğü
Bacaklar|Bacak Kasları|Bacak Uzunluğu|Kalça Genişliği|Kalça Uzunluğu|Kıç Büyüklüğü|Apış Arası Şişkinliği|Basen Genişliği|Diz Açısı|Ayak Büyüklüğü
|Kaş Büyüklüğü|Kaş Kalınlığı|Kaş Yüksekliği|Kaş Kavisi|Kaş Yapısı`,
  },
  zh: {
    names: ["正體中文", "Chinese"],
    sexes: ["女性", "男性"],
    rows: `
|高度|體型厚度|體脂肪|停懸
|頭部大小|頭部延展度|頭型|蛋形頭|頭部長度|臉部偏移|前額角度|眉毛大小|上臉頰|雙頰低一點|顴骨
眼睛|眼睛大小|眼睛垂直大小|雙眼間距|眼外角|眼內角|眼睛深度|上眼瞼皺褶|眼袋|眼瞼腫|睫毛長度|眼睛 Pop
|耳朵大小|耳朵角度|附著耳垂|耳端
|鼻部大小|鼻寬|鼻孔寬|鼻孔分開度|鼻子厚度|上鼻梁|鼻樑低一點|兩眼間距|鼻尖角度|鼻尖形狀|彎曲鼻
|脣寬度|脣豐度|脣厚度|脣比率|嘴巴位置|嘴角|脣裂深度|脣裂度|嘴部偏移
|下巴角度|顎形|下巴深度|顎角度|顎突出|下頜|下巴裂度|上部顎裂|下巴-頸部
|軀幹肌肉|頸部厚度|頸長|肩膀|胸肌|乳房尺寸|乳房彈性|乳溝深淺|臂長|手部大小|軀幹長度|腰間贅肉|腹部大小
|腿肌肉|腿長|腰寬|腰長|臀部大小|配套|馬鞍型工具袋|膝部角度|腳部大小
|眉毛尺寸|眉毛密度|眉毛高度|眉毛弧度|眉毛點`,
  },
};

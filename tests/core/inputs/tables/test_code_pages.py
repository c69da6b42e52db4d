import pytest

from caresites.core.base.errors import InputError
from caresites.core.inputs.tables.code_pages import known_encoding, likeliest_code_page

PLACES = [
    ("cp1252", "Montréal,Trois-Rivières,Hôpital Sacré-Cœur"),
    ("cp1252", "São Paulo,Maceió,Goiânia"),
    ("cp1252", "Düsseldorf,Köln,Gießen"),
    ("cp1252", "Tromsø,Ålesund,Bærum"),
    ("cp1252", "Logroño"),
    ("cp1252", "Élan,Forêt Noire,Köln Süd"),
    ("cp1252", "Genève,Zürich,Neuchâtel,Città"),
    ("cp1252", "Ísafjörður,Þorlákshöfn"),
    ("cp850", "Düsseldorf,Köln,Gießen,Münster"),
    ("mac_roman", "Montréal,Trois-Rivières,Hôpital,Québec"),
    ("cp1250", "Łódź,Gdańsk,Białystok,Częstochowa"),
    ("cp1250", "Plzeň,České Budějovice,Třebíč"),
    ("cp1250", "Győr,Pécs,Hódmezővásárhely,Gödöllő"),
    ("cp1250", "Timişoara,Bacău,Constanţa"),
    ("cp1254", "İstanbul,Şanlıurfa,Muğla"),
    ("cp1257", "Šiauliai,Panevėžys,Klaipėda"),
    ("cp1257", "Rīga,Liepāja,Jūrmala"),
    ("cp1251", "Москва,Новосибирск,Городская больница"),
    ("cp1251", "Київ,Львів,Запоріжжя"),
    ("cp1251", "МОСКВА,НОВОСИБИРСК,ЕКАТЕРИНБУРГ"),
    ("koi8_r", "Москва,Новосибирск,Городская больница"),
    ("cp866", "Москва,Новосибирск,Городская больница"),
    ("cp1253", "Αθήνα,Θεσσαλονίκη,Πάτρα"),
    ("cp1255", "ירושלים,תל אביב,חיפה,באר שבע"),
    ("cp1256", "القاهرة,الإسكندرية,مستشفى الجيزة"),
    ("cp874", "กรุงเทพมหานคร,เชียงใหม่,ขอนแก่น"),
    ("cp932", "札幌市,横浜市,さいたま市"),
    ("cp932", "東京,大阪,京都"),
    ("gb18030", "北京市,广州市,浦东新区"),
    ("gb18030", "深圳,成都,武汉"),
    ("cp950", "臺北市,高雄市,花蓮縣"),
    ("cp949", "서울특별시,부산광역시,수원시"),
    ("cp949", "종로구,해운대구"),
]


@pytest.mark.parametrize(("page", "names"), PLACES, ids=[f"{n}-{page}" for n, (page, _) in enumerate(PLACES)])
def test_a_few_place_names_tell_their_code_page(page, names):
    assert names.encode(page).decode(likeliest_code_page(names.encode(page)), "replace") == names


def test_the_systems_code_page_settles_what_the_text_cannot():
    sample = "Poreč".encode("cp1250")
    assert [likeliest_code_page(sample, system) for system in ("", "cp1250")] == ["cp1252", "cp1250"]
    assert likeliest_code_page("Москва Омск".encode("cp1251"), "cp1252") == "cp1251"


def test_an_encoding_is_known_by_its_usual_names():
    assert list(map(known_encoding, ["Windows-1251", "windows-874", "Shift_JIS"])) == [
        "cp1251",
        "cp874",
        "cp932",
    ]
    with pytest.raises(InputError, match=r'"Russian" \(ENCODING\)'):
        known_encoding("Russian")

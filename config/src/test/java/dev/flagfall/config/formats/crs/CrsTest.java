package dev.flagfall.config.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrsTest {
    private static final String NAD83 = "GEOGCS[\"NAD83\",DATUM[\"D\",SPHEROID[\"GRS_1980\",6378137.0,298.257222101]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

    /** By its definition, the origin of New York's Long Island system is at 74 W, 40 10' N, and 984,250 ft east. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2263",
                "urn:ogc:def:crs:EPSG::2263",
                "+proj=lcc +lat_1=41.0333333 +lat_2=40.6666667 +lat_0=40.16666667 +lon_0=-74 +x_0=300000 +datum=NAD83 +units=us-ft +type=crs",
                "PROJCS[\"Long Island\"," + NAD83 + ",PROJECTION[\"Lambert_Conformal_Conic\"],"
                        + "PARAMETER[\"False_Easting\",984250.0],PARAMETER[\"Central_Meridian\",-74.0],"
                        + "PARAMETER[\"Standard_Parallel_1\",40.66666666666666],PARAMETER[\"Standard_Parallel_2\",41.03333333333333],"
                        + "PARAMETER[\"Latitude_Of_Origin\",40.16666666666666],UNIT[\"Foot_US\",0.3048006096012192]]"
            })
    void readsEachSpellingOfASystemInFeet(String definition) {
        Crs crs = Crs.parse(definition).orElseThrow();
        assertThat(crs.toDegrees(984_250, 0)).isEqualTo(new Crs.Point(-74, 40.1666667));
        // A degree of latitude is 111.04 km there.
        assertThat(crs.fromDegrees(-74, 41.1666667).y() * 0.3048006).isCloseTo(111_047, within(10.0));
    }

    @Test
    void putsWebMercatorOnItsSphere() {
        String wkt = "PROJCS[\"Web\"," + NAD83 + ",PROJECTION[\"Mercator_Auxiliary_Sphere\"],"
                + "PARAMETER[\"Standard_Parallel_1\",0.0],UNIT[\"Meter\",1.0]]";
        double north = 6_378_137 * Math.log(Math.tan(Math.toRadians(45 + 60 / 2.0)));
        assertThat(Crs.parse(wkt).orElseThrow().fromDegrees(0, 60).y()).isCloseTo(north, within(0.01));
        assertThat(Crs.parse("EPSG:3857").orElseThrow().fromDegrees(0, 60).y()).isCloseTo(north, within(0.01));
    }

    @Test
    void tellsDegreesAndWhatItDoesNotKnow() {
        assertThat(Crs.parse(NAD83).orElseThrow().isGeographic()).isTrue();
        assertThat(Crs.parse("urn:ogc:def:crs:OGC:1.3:CRS84").orElseThrow().isGeographic())
                .isTrue();
        assertThat(Crs.parse("Atlantis")).isEmpty();
        assertThat(Crs.parse("PROJCS[")).isEmpty();
        assertThat(Crs.parse("+proj=none")).isEmpty();
    }
}
